#include "tests/benchmarks/by_hand.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace nms::benchmark {

void josephyByHand(const double* x, double* F, double* J)
{
    const double a = x[0];
    const double b = x[1];
    F[0] = 3 * a * a + 2 * a * b + 2 * b * b + x[2] + 3 * x[3] - 6;
    F[1] = 2 * a * a + a + b * b + 3 * x[2] + 2 * x[3] - 2;
    F[2] = 3 * a * a + a * b + 2 * b * b + 2 * x[2] + 3 * x[3] - 1;
    F[3] = a * a + 3 * b * b + 2 * x[2] + 3 * x[3] - 3;
    const auto setRow = [&](double byA, double byB, double third, double fourth) {
        *J++ = byA;
        *J++ = byB;
        *J++ = third;
        *J++ = fourth;
    };
    setRow(6 * a + 2 * b, 2 * a + 4 * b, 1, 3);
    setRow(4 * a + 1, 2 * b, 3, 2);
    setRow(6 * a + b, a + 4 * b, 2, 3);
    setRow(2 * a, 6 * b, 2, 3);
}

void nashByHand(const double* q, double* F, double* J)
{
    constexpr int n = 10;
    constexpr double gamma = 1.2;
    static constexpr std::array<double, n> c{5, 3, 8, 5, 1, 3, 7, 4, 6, 3};
    static constexpr std::array<double, n> power{1 / 1.2, 1,       1 / 0.9, 1 / 0.6,  1 / 1.5,
                                                 1,       1 / 0.7, 1 / 1.1, 1 / 0.95, 1 / 0.75};
    const double Q = std::accumulate(q, q + n, 0.0);
    const double P = std::pow(5000 / Q, 1 / gamma);
    const double fall = P / (gamma * Q); // −dP/dQ
    const double bend = (1 + 1 / gamma) * fall / Q;
    for (int i = 0; i < n; ++i, J += n) {
        const double cost = power[i] == 1 ? 10 * q[i] : std::pow(10 * q[i], power[i]);
        F[i] = c[i] + cost - P + q[i] * fall;
        std::fill_n(J, n, fall - q[i] * bend);
        J[i] += power[i] * cost / q[i] + fall;
    }
}

namespace {

constexpr int goods = 6;
constexpr int activities = 8;
constexpr int scarfSize = goods + activities;

struct Consumer {
    std::array<double, goods> endowment;
    std::array<double, goods> weight;
    double elasticity;
};

void addConsumer(const Consumer& consumer, const double* p, double* F, double* J)
{
    const auto& [endowment, weight, s] = consumer;
    std::array<double, goods> wish{}; // weight·p^−s
    double income = 0;
    double priceIndex = 0;
    for (int i = 0; i < goods; ++i) {
        if (weight[i] > 0)
            wish[i] = weight[i] * std::pow(p[i], -s);
        income += endowment[i] * p[i];
        priceIndex += wish[i] * p[i];
    }
    const double scale = income / priceIndex;
    std::array<double, goods> scaleSlope{};
    for (int j = 0; j < goods; ++j)
        scaleSlope[j] = (endowment[j] - scale * (1 - s) * wish[j]) / priceIndex;
    for (int i = 0; i < goods; ++i, J += scarfSize) {
        F[i] += endowment[i] - scale * wish[i];
        if (weight[i] == 0)
            continue;
        for (int j = 0; j < goods; ++j)
            J[j] -= wish[i] * scaleSlope[j];
        J[i] += s * scale * wish[i] / p[i];
    }
}

} // namespace

void scarfByHand(const double* x, double* F, double* J)
{
    static constexpr std::array<std::array<double, activities>, goods> A{
        {{4, 4, 1.6, 1.6, 1.6, 0.9, 7, 8},
         {-5.3, -5, -2, -2, -2, -1, -4, -5},
         {-2, -1, -2, -4, -1, 0, -3, -2},
         {-1, -6, -3, -1, -8, 0, -1, -8},
         {0, 0, 6, 8, 7, 0, 0, 0},
         {4, 3.5, 0, 0, 0, 0, 0, 0}}};
    static constexpr std::array<Consumer, 5> consumers{
        {{{0, 3, 5, 0.1, 0, 1}, {4, 0, 0.2, 0, 2, 3.2}, 1.2},
         {{0, 0.1, 0.1, 7, 0, 2}, {0.4, 0, 0, 0.6, 4, 1}, 1.6},
         {{0, 2, 6, 0.1, 0, 1.5}, {2, 0, 0.5, 0, 2, 1.5}, 0.8},
         {{0, 1, 0.1, 8, 0, 1}, {5, 0, 0, 0.2, 5, 4.5}, 0.5},
         {{0, 6, 0.1, 0.5, 0, 2}, {3, 0, 0, 0.2, 4, 2}, 0.6}}};
    std::fill_n(F, scarfSize, 0.0);
    for (int i = 0; i < goods; ++i) {
        const int row = i * scarfSize;
        std::fill_n(J + row, goods, 0.0);
        for (int j = 0; j < activities; ++j) {
            F[i] += A[i][j] * x[goods + j];
            F[goods + j] -= A[i][j] * x[i];
            J[row + goods + j] = A[i][j];
            J[(goods + j) * scarfSize + i] = -A[i][j];
        }
    }
    for (const Consumer& consumer : consumers)
        addConsumer(consumer, x, F, J);
}

} // namespace nms::benchmark
