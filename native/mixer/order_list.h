// The order list of a MOD, XM, S3M or IT module, about which SDL_mixer tells nothing.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

namespace tsgame::mixer {

// Absent for other kinds of module.
std::optional<int> count_orders(std::span<const uint8_t> module);

// Makes the song end where it would have begun `order`, which must be below their count.
void end_before_order(std::span<uint8_t> module, int order);

}  // namespace tsgame::mixer
