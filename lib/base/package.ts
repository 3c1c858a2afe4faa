export { PACKAGE_ROOT, built_file, manifest } from './host.js';
