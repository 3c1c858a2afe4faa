// Prints the folder of one of the environments of lib/conda.mjs, after installing it if necessary.
import { conda_environment } from './lib/conda.mjs';

console.log(conda_environment(process.argv[2]));
