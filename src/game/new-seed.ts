import { pick } from './chance.ts';

const QUALITIES = `amber bold brave brisk calm clear cool coral cosy crisp dapper dewy eager early fair fancy fine fleet
  fresh gentle glad golden grand green happy hardy hazel jolly keen kind lively lucky mellow merry mild misty neat nimble
  noble plucky polite proud quick quiet rosy royal sandy shiny silver sleek smart snowy snug solid spry steady sunny swift
  tidy vivid warm wise witty zesty`.split(/\s+/);

const THINGS = `acorn apple badger bay beacon berry birch brook canoe cedar cherry cloud clover comet crane daisy delta
  dune elm falcon fern finch fjord forest garden grove harbor heron island kite lagoon lark lemon lily lotus mango maple
  meadow moon oak olive orchid otter owl panda peach pear pebble pine plum pond raven reef river robin sparrow spruce
  star summit tiger tulip valley willow wren`.split(/\s+/);

/** A seed that can be read aloud: one of about 260 million, so that a keen player rarely meets one twice. */
export function newSeed(random: () => number): string {
  return `${pick(QUALITIES, random)}-${pick(THINGS, random)}-${pick(THINGS, random)}-${Math.floor(random() * 1000)}`;
}
