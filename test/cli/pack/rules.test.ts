import { in_checkout } from '../../support/games.ts';
import { describe_losses } from './losses.ts';
import { describe_secrets } from './secrets.ts';

describe_secrets(in_checkout('dist/cli/main.js'));
describe_losses(in_checkout('dist/cli/main.js'));
