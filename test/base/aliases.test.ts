import * as pygame from 'tsgame';
import { expect, it } from 'vitest';

it.each([
  ['Font', 'font.Font'],
  ['Sound', 'mixer.Sound'],
  ['Channel', 'mixer.Channel'],
  ['mixer_music', 'mixer.music'],
  ['mixer.SoundType', 'mixer.Sound'],
  ['mixer.ChannelType', 'mixer.Channel'],
  ['SurfaceType', 'Surface'],
  ['surface.Surface', 'Surface'],
  ['rect.Rect', 'Rect'],
  ['rect.FRectType', 'FRect'],
  ['mask.MaskType', 'Mask'],
  ['colordict.THECOLORS', 'color.THECOLORS'],
  ['render.Window', 'Window'],
  ['vernum', 'version.vernum'],
])("has pygame's alias %s for %s", (alias, name) => {
  const find = (path: string): unknown => path.split('.').reduce((owner, key) => owner[key], pygame);
  expect(find(alias)).toBeDefined();
  expect(find(alias)).toBe(find(name));
});
