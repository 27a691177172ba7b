#pragma once

#include "solver/model/system.h"

#include <set>
#include <vector>

namespace nms {

/// At kinks, H′(x; d) is linear only piece by piece, and finding d is a linear complementarity
/// problem over the tied pairs. This solves it by principal pivoting: take a piece, solve its
/// linear problem, and move to the piece that the answer enters, until the two agree.
///
/// Block pivots can cycle, so a piece seen before gives way to a single pivot of least index, and
/// that to any piece not yet seen. With up to ten kinks, no piece is left out.
class PieceSearch {
public:
    explicit PieceSearch(std::vector<Kink> kinks) : m_piece(std::move(kinks)) {}

    const std::vector<Kink>& piece() const { return m_piece; }

    /// The piece that d enters.
    std::vector<Kink> entered(const System& system, ConstVector d) const;

    bool isAt(const std::vector<Kink>& piece) const;

    /// Moves towards `wanted`, to a piece not yet seen. False when the search is used up.
    bool advance(const std::vector<Kink>& wanted);

private:
    bool moveIfNew(const std::vector<Kink>& piece);

    std::vector<Kink> m_piece;
    std::set<std::vector<bool>> m_seen;
    unsigned m_enumerated = 0;
};

} // namespace nms
