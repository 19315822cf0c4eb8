/** The rules behind the paper's Table 2 and Figure 1. */

import { yesNoExpert } from '../game/expert.ts';
import { plainRules } from '../game/rules.ts';
import type { Rules } from '../game/types.ts';

export const PAPER_ACCURACIES = [0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98, 1];

export const paperRules = (accuracy: number): Rules => plainRules(100, 10, yesNoExpert(accuracy));
