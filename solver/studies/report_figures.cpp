#include "solver/studies/report_tables.h"

// The figures of Ferris and Lucidi's Technical Report 1030, section 5.

namespace nms {
namespace {

std::vector<ReportTable> makeReportTables()
{
    using C = ReportedCounts;
    constexpr std::nullopt_t failed = std::nullopt;
    return {
        {.number = 1,
         .title = "Josephy's example",
         .rows =
             {
                 {"(0, …, 0)", "josephy", {}, 0, {failed, C{30, 30}, C{35, 14}}},
                 {"(1, …, 1)", "josephy", {}, 1, {C{9, 3}, C{9, 3}, C{8, 3}}},
                 {"(100, …, 100)", "josephy", {}, 2, {C{19, 8}, C{19, 8}, C{18, 34}}},
                 {"(1, 0, 1, 0)", "josephy", {}, 3, {C{8, 3}, C{9, 3}, C{8, 8}}},
                 {"(1, 0, 0, 0)", "josephy", {}, 4, {C{8, 3}, C{9, 3}, C{8, 3}}},
                 {"(0, 1, 1, 0)", "josephy", {}, 5, {C{20, 4}, C{12, 3}, C{8, 5}}},
             }},
        {.number = 2,
         .title = "Murty's linear complementarity problem",
         .note = "Each run starts at the origin.",
         .rows =
             {
                 {"n = 8", "murty", {{"n", 8}}, 0, {C{23, 4}, C{18, 30}, C{8, 8}}},
                 {"n = 16", "murty", {{"n", 16}}, 0, {C{20, 3}, C{16, 28}, C{8, 9}}},
                 {"n = 32", "murty", {{"n", 32}}, 0, {C{17, 3}, C{15, 4}, C{8, 11}}},
                 {"n = 64", "murty", {{"n", 64}}, 0, {C{42, 12}, C{18, 4}, C{9, 12}}},
                 {"n = 128", "murty", {{"n", 128}}, 0, {C{21, 3}, C{18, 4}, C{9, 14}}},
             }},
        {.number = 3,
         .title = "Mathiesen's Walrasian equilibrium",
         .note =
             "No price is fixed, so the prices can collapse towards 0. The report had no test for that.",
         .rows =
             {
                 {"(2.5, 5.5, 1.5, 4.5)", "mathiesen", {}, 0, {C{6, 2}, C{21, 4}, C{19, 11}}},
                 {"(3.5, 4.5, 0.5, 4)", "mathiesen", {}, 1, {C{7, 3}, C{20, 4}, C{22, 16}}},
                 {"(2.5, 1.5, 1.5, 3.5)", "mathiesen", {}, 2, {C{12, 3}, C{21, 4}, C{21, 16}}},
                 {"(3.5, 6.5, 0.5, 5.5)", "mathiesen", {}, 3, {C{8, 3}, C{20, 4}, C{22, 15}}},
                 {"(1, …, 1)", "mathiesen", {}, 4, {failed, C{20, 4}, C{20, 17}}},
                 {"(10, …, 10)", "mathiesen", {}, 5, {C{15, 4}, C{25, 8}, C{23, 11}}},
             }},
        {.number = 4,
         .title = "Scarf's economic equilibrium",
         .note = "No price is fixed here either.",
         .rows =
             {
                 {"x₁", "scarf", {}, 0, {C{19, 3}, C{15, 3}, C{18, 22}}},
                 {"x₂", "scarf", {}, 1, {C{23, 4}, C{28, 4}, failed}},
             }},
        {.number = 5,
         .title = "Nash's noncooperative game",
         .rows =
             {
                 {"(1, …, 1)", "nash", {}, 0, {C{15, 3}, C{15, 3}, C{13, 18}}},
                 {"(10, …, 10)", "nash", {}, 1, {C{11, 2}, C{11, 2}, C{9, 15}}},
             }},
        {.number = 6,
         .title = "Spatial price equilibrium",
         .note =
             "A stand-in: Tobin's data are not available. This model is of the same kind and size, but its counts cannot be compared with the report's.",
         .isStandIn = true,
         .rows =
             {
                 {"(0, …, 0)", "spatial-price", {}, 0, {C{28, 23}, C{28, 40}, C{42, 101}}},
                 {"(1, …, 1)", "spatial-price", {}, 1, {C{33, 18}, C{29, 32}, C{27, 72}}},
                 {"x₁", "spatial-price", {}, 2, {C{34, 20}, C{25, 40}, C{24, 62}}},
             }},
        {.number = 7,
         .title = "Powell's nonlinear program",
         .note =
             "Runs tend to end on a flat tail, where the objective has all but vanished. The report's column for Algorithm 2 repeats entries of Table 6, and may be a misprint.",
         .rows =
             {
                 {"x₁", "powell-nlp", {}, 0, {C{53, 7}, C{28, 40}, failed}},
                 {"x₂", "powell-nlp", {}, 1, {C{17, 3}, C{29, 32}, C{30, 52}}},
                 {"x₃", "powell-nlp", {}, 2, {C{24, 4}, C{28, 40}, C{54, 79}}},
                 {"x₄", "powell-nlp", {}, 3, {C{19, 3}, C{29, 32}, C{39, 31}}},
             }},
        {.number = 8,
         .title = "Harker's spatial competition",
         .rows =
             {
                 {"(0, …, 0)", "harker", {}, 0, {failed, C{33, 24}, C{35, 34}}},
                 {"(10, …, 10)", "harker", {}, 1, {C{22, 5}, C{18, 5}, C{17, 4}}},
             }},
    };
}

} // namespace

std::span<const ReportTable> reportTables()
{
    static const std::vector<ReportTable> tables = makeReportTables();
    return tables;
}

} // namespace nms
