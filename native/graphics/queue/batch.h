#pragma once

#include <cstdint>
#include <span>

namespace tsgame {

// Runs the records of a command list in order. Each is checked against the buffers before any pixel of it is painted.
void run_batch(std::span<const int32_t> words, std::span<const std::span<uint8_t>> buffers);

}  // namespace tsgame
