/** A refusal whose message is meant for the caller. */
export class ApiError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** Answers 400 with the message unless the condition holds. */
export function demand(condition, message) {
  if (!condition) throw new ApiError(400, message);
}

/** The record with this id, or a 404 that names what was looked for. */
export function findById(records, id, kind) {
  const record = records.find((candidate) => String(candidate.id) === id);
  if (!record) throw new ApiError(404, `There is no ${kind} ${id}.`);
  return record;
}

export function sendError(error, request, response, next) {
  if (response.headersSent) return next(error);
  // Express marks a body or a URL that it cannot read with a 4xx status too.
  if (error.status >= 400 && error.status < 500) {
    if (error.status === 401) response.set('WWW-Authenticate', 'Bearer');
    return response.status(error.status).json({ message: error.message });
  }
  console.error(error);
  response.status(500).json({ message: 'Something went wrong on our side. Please try again.' });
}
