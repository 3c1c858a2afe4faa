// An octave of piano on the keys A to K. Shows MIDI in and out, and Sounds made from arrays.
// Notes go to the default MIDI output and to the speakers, and a MIDI keyboard can play them too.
import * as pygame from 'tsgame';

const { midi, mixer } = pygame;
const KEYS = [...'awsedftgyhujk'].map((letter) => letter.charCodeAt(0));
const MIDDLE_C = 60;
const [NOTE_OFF, NOTE_ON] = [0x80, 0x90];

mixer.pre_init({ frequency: 44100, channels: 1, allowedchanges: 0 });
pygame.init();
midi.init();
const screen = pygame.display.set_mode([650, 220]);
const clock = new pygame.time.Clock();
const [input_id, output_id] = [midi.get_default_input_id(), midi.get_default_output_id()];
const input = input_id < 0 ? null : new midi.Input(input_id);
const output = output_id < 0 ? null : new midi.Output(output_id);
pygame.display.set_caption(`Play A to K. MIDI output: ${midi.get_device_info(output_id)?.[1] ?? 'none'}`);

function pluck(note: number): pygame.mixer.Sound {
  const step = (2 * Math.PI * midi.midi_to_frequency(note)) / 44100;
  return pygame.sndarray.make_sound(
    Int16Array.from({ length: 44100 }, (_, i) => 6000 * Math.sin(i * step) * (1 - i / 44100)),
  );
}

const held = new Map<number, pygame.mixer.Sound | null>();

function set_note(note: number, is_down: boolean): void {
  if (is_down === held.has(note)) return;
  held.get(note)?.fadeout(120);
  if (is_down) held.set(note, mixer.get_init() && pluck(note));
  else held.delete(note);
  held.get(note)?.play();
}

for (let running = true; running; clock.tick(120)) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    if ((event.type === pygame.KEYDOWN || event.type === pygame.KEYUP) && KEYS.includes(event.key)) {
      const note = MIDDLE_C + KEYS.indexOf(event.key);
      if (event.type === pygame.KEYDOWN) output?.note_on(note, 100);
      else output?.note_off(note);
      set_note(note, event.type === pygame.KEYDOWN);
    }
  }
  for (const [[status, note, velocity]] of input?.read(64) ?? []) {
    const kind = status & 0xf0;
    if (kind === NOTE_ON || kind === NOTE_OFF) set_note(note, kind === NOTE_ON && velocity > 0);
  }

  screen.fill('dimgray');
  for (const i of KEYS.keys()) {
    const is_sharp = midi.midi_to_ansi_note(MIDDLE_C + i).includes('#');
    const color = held.has(MIDDLE_C + i) ? 'gold' : is_sharp ? 'black' : 'ivory';
    screen.fill(color, [50 * i + 2, 0, 46, is_sharp ? 140 : 216]);
  }
  pygame.display.flip();
}
for (const note of held.keys()) output?.note_off(note);
midi.quit();
pygame.quit();
