import type { Dialog, Injectable, Registration, State, Template } from './app.js';

/** Something of the app's own that uses others or is used. An `Injectable` here is a config or a run block. */
export type Piece = State | Registration | Dialog | Template | Injectable;

export const isState = (piece: Piece): piece is State => 'views' in piece;

export const isDialog = (piece: Piece): piece is Dialog => 'service' in piece;

type Edges = Map<Piece, Set<Piece>>;

function link(edges: Edges, from: Piece, to: Piece): void {
  edges.set(from, (edges.get(from) ?? new Set<Piece>()).add(to));
}

function reach(edges: Edges, start: Piece): Piece[] {
  // The set grows while it is read, and ends a cycle.
  const reached = new Set(edges.get(start));
  for (const piece of reached) edges.get(piece)?.forEach((next) => reached.add(next));
  return [...reached];
}

/** Who uses what. Whatever comes from AngularJS or a library is not in it. */
export class UsageGraph {
  readonly #uses: Edges = new Map();
  readonly #users: Edges = new Map();

  add(user: Piece, used: Piece): void {
    link(this.#uses, user, used);
    link(this.#users, used, user);
  }

  /** All that a piece needs, at any depth. */
  usedBy(piece: Piece): Piece[] {
    return reach(this.#uses, piece);
  }

  directUsersOf(piece: Piece): Piece[] {
    return [...(this.#users.get(piece) ?? [])];
  }

  /** All that needs a piece, at any depth. */
  usersOf(piece: Piece): Piece[] {
    return reach(this.#users, piece);
  }
}
