// A turning cube in OpenGL of the game's own, called through koffi. First run `npm install --no-save koffi`.
import { createRequire } from 'node:module';
import * as pygame from 'tsgame';

const koffi = createRequire(import.meta.url)('koffi');
// koffi 3 crashes on any call until it has loaded a library, and the program itself counts as one.
koffi.load(null);

pygame.init();
pygame.display.gl_set_attribute(pygame.GL_DEPTH_SIZE, 16);
const screen = pygame.display.set_mode([640, 480], pygame.OPENGL | pygame.RESIZABLE, { vsync: true });
pygame.display.set_caption('Cube');

/** A function of the window's context, by its name and the C types of its parameters. */
function gl(name: string, parameters = ''): (...given: unknown[]) => void {
  const type = koffi.proto(`void __stdcall ${name}(${parameters})`);
  return koffi.decode(pygame.display.gl_get_proc_address(name), type);
}

const glBegin = gl('glBegin', 'uint');
const glClear = gl('glClear', 'uint');
const glColor3ub = gl('glColor3ub', 'uint8, uint8, uint8');
const glEnable = gl('glEnable', 'uint');
const glEnd = gl('glEnd');
const glFrustum = gl('glFrustum', 'double, double, double, double, double, double');
const glLoadIdentity = gl('glLoadIdentity');
const glRotatef = gl('glRotatef', 'float, float, float, float');
const glTranslatef = gl('glTranslatef', 'float, float, float');
const glVertex3f = gl('glVertex3f', 'float, float, float');
const glViewport = gl('glViewport', 'int, int, int, int');
const [GL_QUADS, GL_DEPTH_TEST, GL_DEPTH_BUFFER_BIT, GL_COLOR_BUFFER_BIT] = [7, 0xb71, 0x100, 0x4000];

const FACES = ['tomato', 'gold', 'limegreen', 'dodgerblue', 'orchid', 'ivory'].map((name) => new pygame.Color(name));
// prettier-ignore
const SQUARE = [[-1, -1], [1, -1], [1, 1], [-1, 1]];

function draw_cube(): void {
  glBegin(GL_QUADS);
  FACES.forEach(({ r, g, b }, face) => {
    glColor3ub(r, g, b);
    for (const corner of SQUARE) glVertex3f(...corner.toSpliced(face >> 1, 0, face % 2 ? 1 : -1));
  });
  glEnd();
}

const clock = new pygame.time.Clock();
glEnable(GL_DEPTH_TEST);
while (!pygame.event.get().some((event) => event.type === pygame.QUIT)) {
  const [width, height] = screen.get_size();
  glViewport(0, 0, width, height);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  glFrustum(-width / height, width / height, -1, 1, 2.5, 10);
  glTranslatef(0, 0, -5.5);
  glRotatef(pygame.time.get_ticks() / 20, 1, 1, 0.3);
  draw_cube();
  pygame.display.flip();
  clock.tick(60);
}
pygame.quit();
