// A box that types out a script's lines, and asks its questions.
import * as pygame from 'tsgame';

const LETTERS_A_SECOND = 50;
const BOX = new pygame.Rect(24, 240, 592, 108);
const INSIDE = BOX.inflate(-28, -20);

export interface Line {
  speaker?: string;
  text: string;
  answers?: string[];
}
export type Script = Generator<Line, void, string | undefined>;

export class Dialogue {
  line?: Line;
  readonly #font: pygame.font.Font;
  #script?: Script;
  #letters = 0;
  #chosen = 0;

  constructor(font: pygame.font.Font) {
    this.#font = font;
  }

  get is_open(): boolean {
    return this.line !== undefined;
  }

  get #is_typing(): boolean {
    return this.#letters < (this.line?.text.length ?? 0);
  }

  open(script: Script): void {
    this.#script = script;
    this.#next();
  }

  /** Shows the rest of the line or, if it is all there, the next one. */
  advance(): void {
    if (this.#is_typing) this.#letters = Infinity;
    else this.#next(this.line?.answers?.[this.#chosen]);
  }

  choose(step: number): void {
    const count = this.line?.answers?.length;
    if (count && !this.#is_typing) this.#chosen = (this.#chosen + step + count) % count;
  }

  #next(answer?: string): void {
    this.line = this.#script?.next(answer).value ?? undefined;
    this.#letters = this.#chosen = 0;
  }

  update(seconds: number): void {
    this.#letters += LETTERS_A_SECOND * seconds;
  }

  draw(target: pygame.Surface): void {
    if (!this.line) return;
    const { speaker, text, answers = [] } = this.line;
    pygame.draw.rect(target, [16, 14, 34, 230], BOX, { border_radius: 8 });
    pygame.draw.rect(target, 'wheat', BOX, { width: 2, border_radius: 8 });

    let y = INSIDE.y;
    const write = (words: string, color: string): void => {
      const image = this.#font.render(words, true, color, { wraplength: INSIDE.w });
      target.blit(image, [INSIDE.x, y]);
      y += image.height;
    };
    if (speaker) write(speaker, 'gold');
    write(text.slice(0, this.#letters), 'white');
    if (this.#is_typing) return;
    answers.forEach((answer, i) => write(`    ${answer}`, i === this.#chosen ? 'gold' : 'gray50'));
  }
}
