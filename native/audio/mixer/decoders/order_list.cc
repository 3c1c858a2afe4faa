#include "audio/mixer/decoders/order_list.h"

#include <algorithm>
#include <string_view>

namespace tsgame::mixer {
namespace {

struct Kind {
  size_t magic_at;
  std::string_view magic;
  size_t count_at;
  // Set where a mark in the list may end the song before the count does.
  size_t list_at = 0;
};

constexpr uint8_t end_mark = 255;

constexpr Kind kinds[] = {
    {0, "Extended Module", 64}, {44, "SCRM", 32, 96}, {0, "IMPM", 32, 192}, {1080, "M.K.", 950},
    {1080, "M!K!", 950},        {1080, "FLT", 950},   {1081, "CHN", 950},   {1082, "CH", 950},
};

const Kind* kind_of(std::span<const uint8_t> module) {
  const std::string_view text{reinterpret_cast<const char*>(module.data()), module.size()};
  const Kind* kind = std::find_if(std::begin(kinds), std::end(kinds), [&](const Kind& candidate) {
    return text.size() > std::max(candidate.magic_at, candidate.count_at) &&
           text.substr(candidate.magic_at).starts_with(candidate.magic);
  });
  return kind != std::end(kinds) && kind->list_at + module[kind->count_at] <= module.size() ? kind : nullptr;
}

}  // namespace

std::optional<int> count_orders(std::span<const uint8_t> module) {
  const Kind* kind = kind_of(module);
  if (!kind || module[kind->count_at] == 0) return std::nullopt;
  if (!kind->list_at) return module[kind->count_at];
  const auto list = module.subspan(kind->list_at, module[kind->count_at]);
  return std::find(list.begin(), list.end(), end_mark) - list.begin();
}

}  // namespace tsgame::mixer
