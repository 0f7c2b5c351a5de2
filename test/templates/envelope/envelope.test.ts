import { envelope } from '../../../src/templates/envelope/envelope';
import { describeTemplateRules } from '../../support/template-rules';

describeTemplateRules(envelope, { depth: 5 });
