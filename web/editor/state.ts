/** One stay in the editor. */
export interface Editing {
  /** Names its draft in the tab's storage. */
  readonly id: string;
  /** It began with New. */
  readonly isNew: boolean;
}

export interface EditingState {
  readonly editing: Editing | null;
  /** The id of `editing`, once something was typed that a reload must bring back. */
  readonly draft: string | null;
}

export const NOT_EDITING: EditingState = { editing: null, draft: null };

export function newEditing(isNew: boolean): Editing {
  return { id: Date.now().toString(36) + Math.random().toString(36).slice(2, 6), isNew };
}
