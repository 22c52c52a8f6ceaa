import { re2Engine } from '../core/rules/expression-engine';

globalThis.offrampEngine = re2Engine;
