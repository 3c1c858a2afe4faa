// A dialogue box in several scripts; any key goes on. Shows SysFont's fallbacks, wrapping and right-to-left text.
// The system needs fonts for these scripts. A game that brings its own gives them to `set_fallbacks`.
import * as pygame from 'tsgame';

const SPEECHES = [
  { speaker: 'Innkeeper', text: 'Welcome, traveller! 👋 Every guest here speaks another language. Do say hello.' },
  { speaker: '旅人', text: '「こんばんは。今夜は雨ですね。温かいお茶を一杯いかがですか？」🍵' },
  { speaker: 'التاجر', text: 'أهلاً وسهلاً! سعر هذا السيف 250 قطعة ذهبية فقط، واسمه Excalibur.', from_right: true },
  { speaker: 'यात्री', text: 'नमस्ते! मैं दिल्ली से आई हूँ। क्या आप उत्तर का रास्ता जानते हैं? 🧭' },
  { speaker: 'Innkeeper', text: 'So that is お茶 for one, 250 ذهب for the sword and a map of दिल्ली. What a night! 👩🏽‍🍳' },
];

pygame.init();
const screen = pygame.display.set_mode([640, 240]);
pygame.display.set_caption('Dialogue');
const clock = new pygame.time.Clock();
const name_font = pygame.font.SysFont('sans', 20, { bold: true });
const font = pygame.font.SysFont('sans', 26);
font.set_linesize(40);
const box = new pygame.Rect(20, 20, 600, 200);
const inside = box.inflate(-40, -30);

/** One visible character may be several code points, and must appear whole. */
function characters_of(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

let turn = 0;
let characters = characters_of(SPEECHES[0].text);
let shown = 0;

function go_on(): void {
  if (shown < characters.length) {
    shown = characters.length;
  } else {
    turn = (turn + 1) % SPEECHES.length;
    [characters, shown] = [characters_of(SPEECHES[turn].text), 0];
  }
}

for (let running = true; running;) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    if (event.type === pygame.KEYDOWN || event.type === pygame.MOUSEBUTTONDOWN) go_on();
  }
  shown += 0.5;

  const { speaker, from_right } = SPEECHES[turn];
  const options = { wraplength: inside.width };
  font.align = name_font.align = from_right ? pygame.FONT_RIGHT : pygame.FONT_LEFT;
  screen.fill('gray10');
  pygame.draw.rect(screen, 'midnightblue', box, { border_radius: 12 });
  screen.blit(name_font.render(speaker, true, 'gold', options), inside);
  screen.blit(font.render(characters.slice(0, shown).join(''), true, 'white', options), inside.move(0, 40));
  pygame.display.flip();
  clock.tick(60);
}
pygame.quit();
