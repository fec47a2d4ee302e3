// The batch command.
