// Installs one of the environments of lib/conda.mjs unless it is there, and prints its folder.
import { conda_environment } from './lib/conda.mjs';

console.log(conda_environment(process.argv[2]));
