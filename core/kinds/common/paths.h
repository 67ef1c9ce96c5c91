#pragma once

// Paths as lists of steps: each an arc with 1, or with −1 where the path runs against it.

#include "core/frontier/vector_store.h"
#include "core/io/text/json_fields.h"
#include "core/model/network.h"

namespace paretoscope {

namespace api {
struct Path;
}

int startOf(const Network& network, Entry step);

/// Steps in a row along one street.
struct StreetLeg {
    std::string_view street; ///< empty where it has no name
    std::span<const Entry> steps;
};

std::vector<StreetLeg> streetLegsOf(const Column& streets, std::span<const Entry> steps);
/// "A → B → C", cut short with an ellipsis after about `room` bytes. On a street map these are the streets, of which
/// the shortest give way.
std::string describePath(const Network& network, int start, std::span<const Entry> steps, std::size_t room);
api::Path publishedPath(const Network& network, int start, std::span<const Entry> steps);
/// The members "nodes" and "arcs" of a result file.
std::string pathMembers(const Network& network, int start, std::span<const Entry> steps);
/// Fails unless its arcs lead from the one node to the other.
std::vector<Entry> readPath(const JsonFields& file, const JsonValue& path, const Network& network, int start, int end);

} // namespace paretoscope
