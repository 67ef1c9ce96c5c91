#pragma once

#include "core/frontier/run.h"

namespace paretoscope {

/// Call it before adding `count` items. A vector that grows is held twice while it is copied, and those of a label
/// search are large enough for that to break the memory limit.
template <class Item>
void checkRoomToGrow(const std::vector<Item>& items, const Run& run, std::size_t count = 1) {
    if (items.capacity() - items.size() < count) [[unlikely]]
        run.throwIfNoRoomFor(items.size() * sizeof(Item));
}

} // namespace paretoscope
