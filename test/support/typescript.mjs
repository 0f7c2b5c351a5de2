// Lets the suites that run outside Jest's sandbox import TypeScript.
import 'tsx';
