import { create } from "zustand";
import { persistentStorage } from "@/shared/storage/jsonStorage";
import type { Person } from "./annotations";
import { newId } from "./newId";

/** The user. A server without accounts takes the browser's word for who that is. */
export const useMe = create<Person>(() => persistentStorage.get<Person>("person") ?? keep(newGuest()));

export const renameMe = (name: string) => useMe.setState(keep({ ...useMe.getState(), name }));
export const isMe = (person: Person) => person.id === useMe.getState().id;
export const nameOf = (person: Person) => (isMe(person) ? "You" : person.name);

function newGuest() {
  const id = newId();
  return { id, name: `Guest ${10 + (parseInt(id.slice(0, 4), 16) % 90)}` };
}

function keep(person: Person) {
  persistentStorage.put("person", person);
  return person;
}
