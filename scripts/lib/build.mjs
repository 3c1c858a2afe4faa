// The steps that turn a checkout into a package.
import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { header_install } from '../static/installs.mjs';
import { install_once } from '../static/libraries.mjs';
import { libraries, modules_left_out, sources } from './plan.mjs';
import { ROOT, run, run_package } from './run.mjs';
import { files_in, when_stale } from './stale.mjs';
import { is_present } from './system_packages.mjs';

export function install_npm_packages() {
  when_stale({ inputs: ['package-lock.json'], stamp: 'node_modules/.tsgame-stamp' }, () => {
    console.log('tsgame: installing npm packages');
    const args = ['ci', '--include=dev', '--ignore-scripts', '--no-dry-run', '--no-global', '--loglevel=error'];
    if (process.env.npm_execpath) run(process.execPath, [process.env.npm_execpath, ...args]);
    else run('npm', args);
  });
}

export function build_addon() {
  const inputs = ['native', 'CMakeLists.txt', 'scripts/lib/plan.mjs'];
  const settings = modules_left_out(process.env).join();
  when_stale({ inputs, stamp: 'build/.stamp', settings }, () => {
    console.log('tsgame: building the addon');
    for (const library of libraries) {
      if (library.or_pinned && !is_present(library)) install_once(header_install(library.name));
    }
    // node-gyp uses the same folder, and its Makefile would be mistaken for CMake's.
    if (!existsSync(join(ROOT, 'build/CMakeCache.txt'))) rmSync(join(ROOT, 'build'), { recursive: true, force: true });
    // CMake does not notice a change to TSGAME_WITHOUT or a new source file, so configure again for those.
    when_stale({ inputs: [], stamp: 'build/.switches', settings: [settings, ...sources].join() }, () => {
      run_package('cmake-js/bin/cmake-js', ['configure', '--log-level', 'warn']);
    });
    const jobs = String(availableParallelism());
    run_package('cmake-js/bin/cmake-js', ['build', '--log-level', 'warn', '--parallel', jobs]);
  });
}

/** Keeps each declaration whose source still exists, since tsc rewrites only those that have changed. */
function remove_old_output() {
  for (const file of existsSync(join(ROOT, 'dist')) ? files_in('dist') : []) {
    const stem = /^dist(.*)\.d\.ts$/.exec(file)?.[1];
    if (stem ? !existsSync(join(ROOT, 'lib', `${stem}.ts`)) : /\.js(\.map)?$/.test(file)) rmSync(join(ROOT, file));
  }
}

export function build_library() {
  // Scripts and tests keep temporary files in build/, whether or not the checkout has an addon of its own.
  mkdirSync(join(ROOT, 'build'), { recursive: true });
  when_stale(
    { inputs: ['lib', 'tsconfig.json', 'rolldown.config.js', 'scripts/lib/chunk_functions.mjs'], stamp: 'dist/.stamp' },
    () => {
      console.log('tsgame: compiling TypeScript');
      remove_old_output();
      run_package('typescript/bin/tsc', ['--project', 'lib']);
      run_package('rolldown/bin/cli.mjs', ['--config'], { stdio: ['ignore', 'ignore', 'inherit'] });
      const [arimo, font] = [
        join(ROOT, 'node_modules/@expo-google-fonts/arimo'),
        join(ROOT, 'dist/fonts/Arimo-Bold.ttf'),
      ];
      cpSync(join(arimo, '700Bold/Arimo_700Bold.ttf'), font);
      cpSync(join(arimo, 'LICENSE_FONT'), join(dirname(font), 'LICENSE'));
    },
  );
}
