/** The words of dialogs and charts. */

import chartsCatalogue from './en/charts.json';
import ownRuleCatalogue from './en/own-rule.json';
import partsCatalogue from './en/parts.json';
import rulesCatalogue from './en/rules.json';
import stepsCatalogue from './en/steps.json';
import { wordsOf } from './say.ts';

export const partsWords = wordsOf('parts', partsCatalogue);
export const rulesWords = wordsOf('rules', rulesCatalogue);
export const stepsWords = wordsOf('steps', stepsCatalogue);
export const chartsWords = wordsOf('charts', chartsCatalogue);
export const ownRuleWords = wordsOf('own-rule', ownRuleCatalogue);
