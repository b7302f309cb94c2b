"""Stands in for a database. The tests read it at /accounts, which empties it."""

accounts = []


def create_account(value):
    accounts.append(value)


def take_accounts():
    return [accounts.pop(0) for _ in list(accounts)]
