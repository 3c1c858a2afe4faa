// The two kinds of ADPCM in WAV files. SDL decodes them only a whole file at a time, and music must stream.
#pragma once

#include <cstdint>
#include <span>

namespace tsgame::mixer {

// Each fills `samples`, interleaved, from one block. What a short block does not hold is left as it was.
void decode_ima_adpcm(std::span<const uint8_t> block, int channels, std::span<int16_t> samples);
void decode_ms_adpcm(std::span<const uint8_t> block, int channels, std::span<const int16_t> coefficients,
                     std::span<int16_t> samples);

}  // namespace tsgame::mixer
