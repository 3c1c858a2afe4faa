// What everyone says. A script yields a line, and gets back the answer that the player chose.
import type { MapObject } from 'tsgame/tiled';
import type { Script } from './dialogue.ts';
import type { Stage, World } from './world.ts';

export const GOALS: Record<Stage, string> = {
  arrived: 'Talk to the keeper',
  asked: 'Find the ember in the cave',
  carrying: 'Light the beacon',
  done: 'The boats are coming home. The end.',
};

const SCRIPTS: Record<string, (world: World, thing: MapObject) => Script> = {
  *says(_world, { name, properties }) {
    yield { speaker: name, text: String(properties.text) };
  },

  *keeper(world) {
    const speaker = 'Keeper';
    if (world.stage === 'arrived') {
      yield {
        speaker,
        text: 'The beacon has gone out, and the boats are still at sea. Only the old fire will light it.',
      };
      const answer = yield { speaker, text: 'Will you fetch an ember from the cave?', answers: ['I will', 'Not now'] };
      if (answer !== 'I will') return;
      world.stage = 'asked';
    }
    if (world.stage === 'asked') yield { speaker, text: 'Follow the path to the north-east, and mind the bats.' };
    else if (world.stage === 'carrying') yield { speaker, text: 'You have it! Quick, to the beacon.' };
    else yield { speaker, text: 'Look, sails! Thank you.' };
  },

  *ember(world) {
    if (world.stage === 'arrived') {
      yield { text: 'An ember of the old fire. The keeper would know what it is for.' };
      return;
    }
    world.stage = 'carrying';
    yield { text: 'You lift the ember into your lantern.' };
  },

  *bat(world) {
    const is_dropped = world.stage === 'carrying';
    yield { text: `Wings in your face! You ${is_dropped ? 'drop the ember and ' : ''}run for the way out.` };
    if (is_dropped) world.stage = 'asked';
    world.enter('cave');
  },

  *beacon(world) {
    if (world.stage !== 'carrying') {
      yield { text: 'The beacon is cold.' };
      return;
    }
    world.stage = 'done';
    yield { text: 'The beacon roars up. Far out on the water, a bell answers.' };
  },
};

/** A thing names its script in the map. */
export const script_of = (thing: MapObject, world: World): Script =>
  SCRIPTS[String(thing.properties.script)](world, thing);
