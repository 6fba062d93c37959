"""The signature design: elastic buckling of a section by finite strips."""
