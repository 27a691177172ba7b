#include "solver/directions/piece_search.h"

namespace nms {
namespace {

constexpr std::size_t enumeratedKinks = 10;
constexpr std::size_t mostPieces = std::size_t{1} << enumeratedKinks;

std::vector<bool> sidesOf(const std::vector<Kink>& piece)
{
    std::vector<bool> sides(piece.size());
    for (std::size_t i = 0; i < piece.size(); ++i)
        sides[i] = piece[i].followsF;
    return sides;
}

} // namespace

std::vector<Kink> PieceSearch::entered(const System& system, ConstVector d) const
{
    std::vector<Kink> piece = m_piece;
    system.enterPieces(d, piece);
    return piece;
}

bool PieceSearch::isAt(const std::vector<Kink>& piece) const
{
    return std::ranges::equal(piece, m_piece, {}, &Kink::followsF, &Kink::followsF);
}

bool PieceSearch::moveIfNew(const std::vector<Kink>& piece)
{
    if (m_seen.contains(sidesOf(piece)))
        return false;
    m_piece = piece;
    return true;
}

bool PieceSearch::advance(const std::vector<Kink>& wanted)
{
    m_seen.insert(sidesOf(m_piece));
    if (m_seen.size() >= mostPieces)
        return false;
    if (moveIfNew(wanted))
        return true;

    std::vector<Kink> piece = m_piece;
    for (std::size_t i = 0; i < piece.size(); ++i) {
        if (piece[i].followsF == wanted[i].followsF)
            continue;
        piece[i] = wanted[i];
        if (moveIfNew(piece))
            return true;
        piece[i] = m_piece[i];
    }

    const std::size_t count = std::min(piece.size(), enumeratedKinks);
    for (; m_enumerated < 1U << count; ++m_enumerated) {
        for (std::size_t i = 0; i < count; ++i)
            piece[i].followsF = (m_enumerated >> i & 1U) != 0;
        if (moveIfNew(piece))
            return true;
    }
    return false;
}

} // namespace nms
