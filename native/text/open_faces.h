// The open faces of one Node thread, by the ids that lib/text/faces.ts assigns. It limits the total size of their
// caches.
#pragma once

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <unordered_map>
#include <vector>

namespace tsgame::text {

// A `Face` must have `bytes()`, the memory used by its caches, and `clear_cache()`.
template <class Face>
class OpenFaces {
 public:
  static constexpr size_t MAX_CACHED_BYTES = 32 << 20;

  template <class... Args>
  Face& open(int id, Args&&... args) {
    const auto [entry, is_new] = entries_.try_emplace(id, std::make_unique<Face>(std::forward<Args>(args)...));
    if (!is_new) throw std::logic_error{"the face is open already"};
    return *entry->second.face;
  }

  void close(int id) {
    trim_caches();
    const auto found = entries_.find(id);
    if (found == entries_.end()) return;
    total_ -= found->second.counted;
    entries_.erase(found);
  }

  Face& use(int id) {
    const auto found = entries_.find(id);
    if (found == entries_.end()) throw std::logic_error{"the face is not open"};
    found->second.last_use = ++clock_;
    used_.push_back(&found->second);
    return *found->second.face;
  }

  // Clears the least recently used caches if the total is over the limit, and returns whether it did. This invalidates
  // existing layouts.
  bool trim_caches() {
    for (Entry* entry : used_) count(*entry);
    used_.clear();
    if (total_ <= MAX_CACHED_BYTES) return false;
    std::vector<Entry*> by_age;
    by_age.reserve(entries_.size());
    for (auto& [id, entry] : entries_) by_age.push_back(&entry);
    std::ranges::sort(by_age, {}, &Entry::last_use);
    for (Entry* entry : by_age) {
      if (total_ <= MAX_CACHED_BYTES * 3 / 4) break;
      entry->face->clear_cache();
      count(*entry);
    }
    return true;
  }

 private:
  struct Entry {
    explicit Entry(std::unique_ptr<Face> face) : face{std::move(face)} {}

    std::unique_ptr<Face> face;
    size_t counted = 0;
    uint64_t last_use = 0;
  };

  void count(Entry& entry) {
    total_ += entry.face->bytes() - entry.counted;
    entry.counted = entry.face->bytes();
  }

  std::unordered_map<int, Entry> entries_;
  // The faces whose caches may have grown since they were last counted.
  std::vector<Entry*> used_;
  size_t total_ = 0;
  uint64_t clock_ = 0;
};

}  // namespace tsgame::text
