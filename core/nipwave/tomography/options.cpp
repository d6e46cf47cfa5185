#include "nipwave/tomography/options.hpp"

#include "nipwave/base/phrase.hpp"

namespace nipwave {

Parameters parametersOf(TomographyOptions& options) {
  return {
      {.key = "iterations",
       .field = &options.iterations,
       .label = phrase("Updates"),
       .help = phrase(
           "The most updates from the image gathers. With 0, the model comes from the stack's attributes alone."),
       .limits = {0, 100}},
      {.key = "smoothing",
       .field = &options.smoothing,
       .label = phrase("Smoothing"),
       .help = phrase("Scales the smoothing that is chosen from the data: above 1 the model is smoother."),
       .limits = {0.1, 100}},
      {.key = "cell",
       .field = &options.cell,
       .label = phrase("Cell height"),
       .help = phrase("The distance between the grid's nodes in depth; about a wavelength if not given."),
       .quantity = Quantity::Length,
       .limits = positive,
       .advanced = true},
      {.key = "depth",
       .field = &options.depth,
       .label = phrase("Model depth"),
       .help = phrase("The bottom of the grid; a little below the deepest picks if not given."),
       .quantity = Quantity::Length,
       .limits = positive,
       .advanced = true},
  };
}

}  // namespace nipwave
