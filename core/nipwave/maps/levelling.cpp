#include "nipwave/maps/levelling.hpp"

#include <Eigen/SparseCholesky>

#include "nipwave/base/units.hpp"

namespace nipwave {

std::vector<double> levelled(int lineCount, std::span<const LineDifference> differences, int reference) {
  // A faint pull towards zero settles the level that no difference can.
  constexpr double pull = 1e-9;
  std::vector<Eigen::Triplet<double>> normal;
  Eigen::VectorXd rightSide = Eigen::VectorXd::Zero(lineCount);
  for (const auto& [line, other, excess, weight] : differences) {
    for (const auto& [own, beside, sign] : {std::tuple(line, other, 1), std::tuple(other, line, -1)}) {
      if (own == reference) continue;
      normal.emplace_back(own, own, weight);
      if (beside != reference) normal.emplace_back(own, beside, -weight);
      rightSide[own] += sign * weight * excess;
    }
  }
  for (int line = 0; line < lineCount; ++line) normal.emplace_back(line, line, pull);
  Eigen::SparseMatrix<double> matrix(lineCount, lineCount);
  matrix.setFromTriplets(normal.begin(), normal.end());
  const Eigen::VectorXd corrections = Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>(matrix).solve(rightSide);
  return {corrections.begin(), corrections.end()};
}

std::vector<double> levelledAngles(int lineCount, std::vector<LineDifference> differences, int reference) {
  // The surest crossings give each line a first angle, which tells the turn that the others are in.
  std::ranges::stable_sort(differences, std::greater(), &LineDifference::weight);
  std::vector<double> angles(lineCount, absent);
  for (;;) {
    const auto unknown = [&](int line) { return std::isnan(angles[line]); };
    const auto next = std::ranges::find_if(
        differences, [&](const LineDifference& one) { return unknown(one.line) != unknown(one.other); });
    if (next != differences.end()) {
      if (unknown(next->other)) {
        angles[next->other] = angles[next->line] + next->excess;
      } else {
        angles[next->line] = angles[next->other] - next->excess;
      }
      continue;
    }
    const auto start = std::ranges::find_if(angles, [](double angle) { return std::isnan(angle); });
    if (start == angles.end()) break;
    *start = 0;
  }
  for (auto& [line, other, excess, weight] : differences) {
    const double expected = angles[other] - angles[line];
    excess = expected + std::remainder(excess - expected, 360);
  }
  std::vector<double> corrections = levelled(lineCount, differences, reference);
  for (double& angle : corrections) angle = std::remainder(angle, 360);
  return corrections;
}

}  // namespace nipwave
