import { t } from "./messages"

const MAX_SUBJECTS_SHOWN = 10

/**
 * Collects a file's faults, which stop its import, and its notices, which only inform the file's
 * owner.
 */
export class Findings {
  private readonly faults = new Map<string, number>()
  private readonly notices = new Map<string, Set<string>>()

  /** Row 0 is the header. */
  fault(row: number, message: string): void {
    this.faults.set(message, row)
  }

  /** Adds a notice. The subjects of the same sentence are listed together after it. */
  notice(sentence: string, subject?: string): void {
    const subjects = this.notices.get(sentence) ?? new Set()
    this.notices.set(
      sentence,
      subject === undefined ? subjects : subjects.add(subject.slice(0, 100).toWellFormed()),
    )
  }

  /** The faults in the order of their rows. */
  allFaults = (): string[] =>
    [...this.faults].sort((a, b) => a[1] - b[1]).map(([message]) => message.toWellFormed())

  allNotices = (): string[] =>
    [...this.notices].map(([sentence, subjects]) => {
      if (!subjects.size) return sentence
      const values = { sentence, subjects: [...subjects].slice(0, MAX_SUBJECTS_SHOWN).join("; ") }
      return subjects.size > MAX_SUBJECTS_SHOWN
        ? t("notice.withMoreSubjects", { ...values, count: subjects.size - MAX_SUBJECTS_SHOWN })
        : t("notice.withSubjects", values)
    })
}
