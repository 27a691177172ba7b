#include "tests/benchmarks/peer.h"

#include <cminpack.h>

namespace nms::benchmark {
namespace {

class Hybrj final : public Peer {
public:
    Hybrj(const Problem& problem, double tol)
        : Peer(problem, tol),
          m_H(size()),
          m_J(m_H.size() * size()),
          m_work(m_H.size() * (size() + 13) / 2)
    {
    }

private:
    // Its own test, on the change of x, is turned off: the callback stops it.
    void iterate(Vector x) override
    {
        hybrj1(callback, this, size(), x.data(), m_H.data(), m_J.data(), size(), 0, m_work.data(),
               static_cast<int>(m_work.size()));
    }

    static int callback(void* self, int /*n*/, const double* x, double* H, double* J, int /*rows*/,
                        int request)
    {
        auto& peer = *static_cast<Hybrj*>(self);
        if (request == 1)
            return peer.values(x, H) ? 0 : -1;
        peer.jacobian(x, J);
        return 0;
    }

    std::vector<double> m_H;
    std::vector<double> m_J;
    std::vector<double> m_work;
};

} // namespace

std::unique_ptr<Peer> makeHybrj(const Problem& problem, double tol)
{
    return std::make_unique<Hybrj>(problem, tol);
}

} // namespace nms::benchmark
