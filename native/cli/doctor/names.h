#pragma once

#include <string>
#include <vector>

namespace tsgame {

using Names = std::vector<std::string>;

// One of SDL's lists, which come as a count and a function from an index to a name.
template <class NameAt>
Names names_of(int count, NameAt name_at) {
  Names names;
  for (int i = 0; i < count; ++i) {
    if (const char* name = name_at(i)) names.emplace_back(name);
  }
  return names;
}

}  // namespace tsgame
