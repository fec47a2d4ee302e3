# These tests run scripts as the examples do, and are part of examples_test.
