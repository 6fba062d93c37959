"""The column design: studs, posts, truss members and ties."""
