#!/bin/sh
# Makes the test files that need an encoder: sox, oggenc, opusenc, flac, lame, twolame and ffmpeg. Most hold the tune or the hum
# described in ../support/tunes.ts. bad-comment-count.ogg is not made here: it claims more comments than it has.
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
opusenc --quiet --serial 1 --bitrate 24 --title Tune --padding 0 plain.wav tune.opus
sox -D plain.wav -r 22050 faster.wav
twolame --quiet -b 32 -m s faster.wav layer-2.mp2
lame --quiet --freeformat -b 36 -m s faster.wav free-format.mp3
flac -s -f --no-padding --no-seektable -T LOOP_START=0:00.5 -T LOOPLENGTH=5512 -o loop-points.flac plain.wav
opusenc --quiet --serial 1 --bitrate 24 --padding 0 --comment LOOPSTART=24000 plain.wav loop-points.opus
sox -R -D -r 44100 -n -b 16 -c 1 hum.wav synth 0.25 sine 440 0 25 vol 0.5
oggenc -Q -s 1 -q 6 -o hum.ogg hum.wav
opusenc --quiet --serial 1 --bitrate 128 --padding 0 hum.wav hum.opus
lame --quiet -b 128 hum.wav hum.mp3
flac -s -f --no-padding --no-seektable -o hum.flac hum.wav
flac -s -f --no-padding --no-seektable --ogg --serial-number=1 -o hum.oga hum.wav
sox -D hum.wav -r 48000 faster.wav
oggenc -Q -s 2 -q 6 -o hum-48000.ogg faster.wav
oggenc -Q -s 3 -q 6 -o second.ogg hum.wav
cat hum.ogg second.ogg > joined.ogg
sox -D hum.wav -b 16 centre.wav remix 0 0 1 0 0 0
oggenc -Q -s 1 -q 0 -o centre.ogg centre.wav
ffmpeg() { command ffmpeg -v error -y "$@"; }
ffmpeg -f lavfi -i color=red:s=16x16 -frames:v 1 cover.png
sox -R -D -n -r 8000 -b 16 -c 1 sweep.wav synth 3 sine 200-900 vol 0.5
for pair in ogg:libvorbis opus:libopus oga:flac; do
  type=${pair%:*} codec=${pair#*:}
  ffmpeg -i cover.png -i hum.wav -c:v libtheora -c:a "$codec" -b:a 128k -f ogg -bitexact "cover.$type"
  ffmpeg -i sweep.wav -c:a "$codec" -b:a 16k -f ogg -bitexact whole.ogg
  ffmpeg -ss 1.7 -i whole.ogg -c copy -f ogg -bitexact "cut.$type"
done
ffmpeg -i cover.png -c:v libtheora -bitexact picture-only.ogg
rm cover.png sweep.wav whole.ogg low.wav high.wav plain.wav faster.wav hum.wav second.ogg centre.wav
