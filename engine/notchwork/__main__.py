"""`python -m notchwork`, for machines where scripts are not on the path."""

from notchwork.cli import main

if __name__ == "__main__":
    main()
