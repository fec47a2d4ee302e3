// Forwards to where it now is.
#pragma once

#include "models/run/period_run.hpp"
