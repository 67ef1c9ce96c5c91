#pragma once

#include <vector>

namespace paretoscope {

/// A sparse matrix by rows or by columns.
struct SparseLines {
    std::vector<int> starts{0};
    std::vector<int> indices;
    std::vector<double> values;

    int count() const { return static_cast<int>(starts.size()) - 1; }
    int sizeOf(int line) const { return starts[line + 1] - starts[line]; }
    void add(int index, double value) {
        indices.push_back(index);
        values.push_back(value);
    }
    void endLine() { starts.push_back(static_cast<int>(indices.size())); }
    void clear() {
        starts.resize(1);
        indices.clear();
        values.clear();
    }

    template <class Visit>
    void forEach(int line, Visit visit) const {
        for (int at = starts[line], end = starts[line + 1]; at < end; ++at)
            visit(indices[at], values[at]);
    }

    /// Becomes the other matrix by columns if that is by rows, and the other way round.
    void transpose(const SparseLines& other, int lineCount) {
        starts.assign(lineCount + 2, 0);
        indices.resize(other.indices.size());
        values.resize(other.values.size());
        for (const int index : other.indices)
            ++starts[index + 2];
        for (int line = 2; line <= lineCount; ++line)
            starts[line] += starts[line - 1];
        for (int line = 0; line < other.count(); ++line) {
            other.forEach(line, [&](int index, double value) {
                const int at = starts[index + 1]++;
                indices[at] = line;
                values[at] = value;
            });
        }
        starts.pop_back();
    }
};

} // namespace paretoscope
