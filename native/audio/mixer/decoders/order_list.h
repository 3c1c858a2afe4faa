// The order list of a MOD, XM, S3M or IT module, about which libmodplug tells nothing.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

namespace tsgame::mixer {

// Absent for other kinds of module.
std::optional<int> count_orders(std::span<const uint8_t> module);

}  // namespace tsgame::mixer
