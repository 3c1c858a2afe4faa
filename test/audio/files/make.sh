#!/bin/sh
# Makes the test files that need an encoder: sox, oggenc and lame. Each holds the tune described in ../support/tunes.ts.
set -eu
cd "$(dirname "$0")"
sox -R -D -n -r 11025 -b 16 -c 2 low.wav synth 0.5 sine 440 vol 0.5 remix 1 0
sox -R -D -n -r 11025 -b 16 -c 2 high.wav synth 0.5 sine 880 vol 0.5 remix 1 0
sox -D low.wav high.wav plain.wav
sox -D plain.wav -e ms-adpcm tune-ms-adpcm.wav
sox -D plain.wav -e ima-adpcm tune-ima-adpcm.wav
sox -D plain.wav --comment TITLE=Tune --add-comment ARTIST=tsgame -r 44100 tune.flac
oggenc -Q -s 1 -q 2 -t Tune -a tsgame -l Tests -c COPYRIGHT=MIT -o tune.ogg plain.wav
oggenc -Q -s 1 -q 2 -c LOOPSTART=5512 -c LOOPEND=11024 -o loop-points.ogg plain.wav
lame --quiet -b 32 -m s --resample 22.05 --tt Tune --ta tsgame --id3v2-only plain.wav tune.mp3
lame --quiet -b 32 -m s --resample 22.05 plain.wav untagged.mp3
rm low.wav high.wav plain.wav
