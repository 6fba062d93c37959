"""The standards applied to cross-sections: materials, shapes and effective sections."""
