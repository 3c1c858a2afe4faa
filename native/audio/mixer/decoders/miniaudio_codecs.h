// miniaudio's WAV and MP3 decoders, and nothing else of it. They are declared only in its implementation section, so
// each file that uses them compiles a private copy.
#pragma once

#define MINIAUDIO_IMPLEMENTATION
#define MA_API [[maybe_unused]] static
// Its ADPCM arithmetic overflows on damaged files, with no effect but noise.
#define MA_STATIC
#define MA_PRIVATE [[maybe_unused]] __attribute__((no_sanitize("signed-integer-overflow"))) static
#define MA_DR_MP3_FLOAT_OUTPUT
// open_decoder checks the rate, and names it in its error.
#define MA_DR_WAV_MAX_SAMPLE_RATE INT32_MAX
#define MA_NO_DEVICE_IO
#define MA_NO_ENCODING
#define MA_NO_ENGINE
#define MA_NO_FLAC
#define MA_NO_GENERATION
#define MA_NO_NODE_GRAPH
#define MA_NO_RESOURCE_MANAGER
#define MA_NO_THREADING
#include <miniaudio.h>
