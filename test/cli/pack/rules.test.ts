import { in_checkout } from '../../support/games.ts';
import { describe_missing_files } from './missing_files.ts';
import { describe_secrets } from './secrets.ts';

describe_secrets(in_checkout('dist/cli/main.js'));
describe_missing_files(in_checkout('dist/cli/main.js'));
