import { ref, type Ref } from 'vue'
import { InputError } from '@shared/model/input-error'

/** A form's submission: one at a time, and a refusal stays in the form, where it can be put right. */
export function useSubmit(work: () => Promise<void>): {
  busy: Ref<boolean>
  fault: Ref<string>
  submit: () => Promise<void>
} {
  const busy = ref(false)
  const fault = ref('')
  async function submit(): Promise<void> {
    if (busy.value) return
    busy.value = true
    fault.value = ''
    try {
      await work()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      fault.value = error.message
    } finally {
      busy.value = false
    }
  }
  return { busy, fault, submit }
}
