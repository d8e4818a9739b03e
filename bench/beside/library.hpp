// One build of the shared library, loaded so that another can be loaded beside it.
#pragma once

#include "rows.hpp"

#include <stdexcept>

// An earlier release may lack a row's function or one of its settings.
struct Unsupported : std::runtime_error {
    using std::runtime_error::runtime_error;
};

class Library {
  public:
    explicit Library(const char *file);
    // Calls the row's function on each input. The answer for an input that is refused is left out.
    Contender contender_for(const Row &row) const;

  private:
    template <class Function> Function find(const std::string &name) const;
    Converter converter_with(const Settings &settings) const;
    void *handle;
};
