import { nonResidential } from '../../../src/templates/non-residential';
import { describeTemplateRules } from '../../support/template-rules';

describeTemplateRules(nonResidential, { depth: 8 });
